# What a `source` may cite. `short` stands beside findings. `maker` is whose materials it speaks of; cited for
# another maker's part, it is marked as borrowed.
ks-2019:
  short: KS Permaglide 2019
  maker: KS Permaglide
  title: KS Permaglide Gleitlager, catalogue 50003863-01 (02/16, printed 08/2019), MS Motorservice
ina-706:
  short: INA 706 (2007)
  maker: KS Permaglide
  title: INA Catalogue 706, Permaglide-Gleitlager (2007), Schaeffler
ina-706-en:
  short: INA 706 (2002)
  maker: KS Permaglide
  title: INA Catalogue 706, Permaglide plain bearings (English, 2002)
ks-si-1423:
  short: KS SI 1423
  maker: KS Permaglide
  title: KS Service Information SI 1423, clearance and press fit (2015)
ggb-du:
  short: GGB DU 2016
  maker: GGB
  title: GGB DU handbook (German, 2016)
ggb-du-page:
  short: GGB product page DU
  maker: GGB
  title: GGB's product page for DU, at ggbearings.com
tpi-211:
  short: Schaeffler TPI 211
  maker: Schaeffler
  title: Schaeffler TPI 211 (2012), used only to stand in for what the Permaglide texts lack
iso-286:
  short: ISO 286
  title: ISO 286, limits and fits
astm-d341:
  short: ASTM D341
  title: ASTM D341, viscosity and temperature of petroleum oils, with the viscosity index of ASTM D2270
advisor:
  short: This advisor
  title: This advisor's own method, where no catalogue speaks
