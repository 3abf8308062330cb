# All of Japan on the standard 1 km mesh, with its codes.
name: japan-mesh
map: {bounds: [122, 24, 146, 46], mesh: 1km}
