# A greased dry-running bush.
format: 1
text: Runs hot, black paste in the bore, no scoring.
part: PAP 2020 P10
hours_run: 150
application:
  radial_load_n: 300
  speed_rpm: 500
  lubrication: grease_once
