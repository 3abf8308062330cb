"""Tables in and out: text, numbers and times as people save them, and the result CSVs."""
