# Run with: hazardlib run config.yaml
# Give only what differs from the defaults. Paths are relative to this file.
name: "my-region"          # results go to results/my-region/
language: en               # or ja
sites: sites.csv
piers: piers.csv           # remove this line to use the reconstructed standard piers

# catalogue:
#   files: [quakes/*.zip]  # JMA, USGS, ISC-GEM, QuakeML or your own table; else the bundled one
#   years: [1919, 2024]

calibration:
  target_yield_probability: 0.018

# map: {bounds: [138, 34.5, 141.5, 37.5], step_deg: 0.05}   # west, south, east, north
