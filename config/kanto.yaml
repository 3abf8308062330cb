# Four cities of the Kanto plain, with a report in Japanese and a map of the region.
name: kanto
language: ja
sites:
  - {name: 東京, latitude: 35.690, longitude: 139.692, zone: A}
  - {name: 横浜, latitude: 35.448, longitude: 139.643, zone: A}
  - {name: 千葉, latitude: 35.605, longitude: 140.123, zone: A}
  - {name: さいたま, latitude: 35.857, longitude: 139.649, zone: A}
map: {bounds: [138.4, 34.8, 141.0, 37.2], step_deg: 0.02}
