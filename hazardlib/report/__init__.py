"""Figures, the page and the workbook. Nothing here computes a result."""
