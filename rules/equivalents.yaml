# How `equivalents` tells that a part of the same size is rated far lower. Both are run in one ordinary duty, each with
# the lubrication that it is made for. Our figures: on a 20 mm shaft, 1000 N radial, 500 N axial and 50 rpm.
radial_load_per_bore_squared_mpa: 2.5
axial_load_per_bore_squared_mpa: 1.25
speed_times_bore_mm_per_min: 1000
far_lower_ratio: 3
