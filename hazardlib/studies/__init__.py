"""The pier calibration and the four companion studies: column, steel, safety_level and cover."""
