# The 47 prefectural capitals, at their prefectural offices. With no zone, each gets its hazard and
# gamma_ra_target only.
name: prefectures
hindcast: {cutoff_year: 1984}
report:
  figure_sites: [Sapporo, Sendai, Tokyo, Nagoya, Osaka, Fukuoka]
sites:
  - {name: Sapporo, latitude: 43.064, longitude: 141.347}
  - {name: Aomori, latitude: 40.824, longitude: 140.740}
  - {name: Morioka, latitude: 39.704, longitude: 141.153}
  - {name: Sendai, latitude: 38.269, longitude: 140.872}
  - {name: Akita, latitude: 39.719, longitude: 140.102}
  - {name: Yamagata, latitude: 38.240, longitude: 140.363}
  - {name: Fukushima, latitude: 37.750, longitude: 140.468}
  - {name: Mito, latitude: 36.342, longitude: 140.447}
  - {name: Utsunomiya, latitude: 36.566, longitude: 139.884}
  - {name: Maebashi, latitude: 36.391, longitude: 139.060}
  - {name: Saitama, latitude: 35.857, longitude: 139.649}
  - {name: Chiba, latitude: 35.605, longitude: 140.123}
  - {name: Tokyo, latitude: 35.690, longitude: 139.692}
  - {name: Yokohama, latitude: 35.448, longitude: 139.643}
  - {name: Niigata, latitude: 37.902, longitude: 139.023}
  - {name: Toyama, latitude: 36.695, longitude: 137.211}
  - {name: Kanazawa, latitude: 36.595, longitude: 136.626}
  - {name: Fukui, latitude: 36.065, longitude: 136.222}
  - {name: Kofu, latitude: 35.664, longitude: 138.568}
  - {name: Nagano, latitude: 36.651, longitude: 138.181}
  - {name: Gifu, latitude: 35.391, longitude: 136.722}
  - {name: Shizuoka, latitude: 34.977, longitude: 138.383}
  - {name: Nagoya, latitude: 35.180, longitude: 136.907}
  - {name: Tsu, latitude: 34.730, longitude: 136.509}
  - {name: Otsu, latitude: 35.004, longitude: 135.868}
  - {name: Kyoto, latitude: 35.021, longitude: 135.756}
  - {name: Osaka, latitude: 34.686, longitude: 135.520}
  - {name: Kobe, latitude: 34.691, longitude: 135.183}
  - {name: Nara, latitude: 34.685, longitude: 135.833}
  - {name: Wakayama, latitude: 34.226, longitude: 135.168}
  - {name: Tottori, latitude: 35.504, longitude: 134.238}
  - {name: Matsue, latitude: 35.472, longitude: 133.051}
  - {name: Okayama, latitude: 34.662, longitude: 133.935}
  - {name: Hiroshima, latitude: 34.397, longitude: 132.460}
  - {name: Yamaguchi, latitude: 34.186, longitude: 131.471}
  - {name: Tokushima, latitude: 34.066, longitude: 134.559}
  - {name: Takamatsu, latitude: 34.340, longitude: 134.043}
  - {name: Matsuyama, latitude: 33.842, longitude: 132.766}
  - {name: Kochi, latitude: 33.560, longitude: 133.531}
  - {name: Fukuoka, latitude: 33.606, longitude: 130.418}
  - {name: Saga, latitude: 33.249, longitude: 130.299}
  - {name: Nagasaki, latitude: 32.750, longitude: 129.868}
  - {name: Kumamoto, latitude: 32.790, longitude: 130.742}
  - {name: Oita, latitude: 33.238, longitude: 131.613}
  - {name: Miyazaki, latitude: 31.911, longitude: 131.424}
  - {name: Kagoshima, latitude: 31.560, longitude: 130.558}
  - {name: Naha, latitude: 26.212, longitude: 127.681}
