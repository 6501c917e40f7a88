# What each format calls a quantity, and its units. Reading and converting go by this table alone.
#
# A row's key is the ODIM name, unless it says `odim: false`; a list under odim holds retired names.
# `standard_name` is written to CfRadial. Rows may share one, so it is not what reading goes by: under
# cfradial stand the standard and customary names that mean this row and no other.
# Under wsr98d stand names of the moment_type enum; the first takes the row's key as its field key.
# In each list, a writer takes the first name that is still free.
language: 1
kind: quantities

# Other spellings of the rows' units. Case, blanks and underscores do not matter.
units:
  dBZ: [dBZe, dB]
  dB: [decibel, decibels]
  dBm: []
  m/s: [m s-1, m.s-1, m/sec, meters per second, metres per second, meter per second, meters per seconds]
  m/s/km: [m s-1 km-1]
  degree: [degrees, deg, °]
  degree/km: [degrees/km, deg/km, °/km, degree km-1, degrees km-1, degrees per km, degrees per kilometer]
  mm/h: [mm/hr, mm h-1, mm hr-1, mm/hour]
  mm: [millimeters, millimetres]
  m: [meters, metres]
  kg/m2: [kg m-2]
  "1": ["", "-", unitless, none, ratio, dimensionless, legend]

# The standard names that CF itself lists. NCAS-Radar files any other as proposed.
accepted_by_cf: [equivalent_reflectivity_factor, radial_velocity_of_scatterers_away_from_instrument, rain_rate]

quantities:
  TH:     {units: dBZ, long_name: reflectivity before clutter removal, standard_name: &z equivalent_reflectivity_factor,
           wsr98d: [dbt], uf: [ZT, UZ], cfradial: [DBZ_TOT, DBTH, total_power]}
  TV:     {units: dBZ, long_name: vertical reflectivity before clutter removal, standard_name: *z, cfradial: [DBTV]}
  DBZH:   {units: dBZ, long_name: reflectivity, standard_name: *z, wsr98d: [dbz, zc], uf: [DZ, CZ, DB],
           cfradial: [*z, corrected_equivalent_reflectivity_factor, DBZ, DBZc, DBZHC, reflectivity, reflectivity_horizontal, corrected_reflectivity]}
  DBZV:   {units: dBZ, long_name: vertical reflectivity, standard_name: *z, cfradial: [DBZVC, reflectivity_vv]}
  VRADH:  {units: m/s, long_name: radial velocity, standard_name: &v radial_velocity_of_scatterers_away_from_instrument,
           odim: [VRAD], wsr98d: [v, vc], uf: [VR, VE, VF, VT, VP, VD], chill: [VE], cfradial: [*v, VEL, velocity, mean_doppler_velocity]}
  VRADV:  {units: m/s, long_name: vertical-channel radial velocity, standard_name: *v}
  UVRADH: {units: m/s, long_name: uncorrected radial velocity, standard_name: *v}
  UVRADV: {units: m/s, long_name: uncorrected vertical-channel radial velocity, standard_name: *v}
  VRADDH: {units: m/s, long_name: dealiased radial velocity, standard_name: &vc corrected_radial_velocity_of_scatterers_away_from_instrument,
           cfradial: [*vc, VELc, corrected_velocity]}
  VRADDV: {units: m/s, long_name: dealiased vertical-channel radial velocity, standard_name: *vc}
  WRADH:  {units: m/s, long_name: spectrum width, standard_name: &w doppler_spectrum_width,
           odim: [WRAD], wsr98d: [w, wc], uf: [SW], chill: [W1, W2], cfradial: [*w, WIDTH, spectrum_width, spectral_width]}
  WRADV:  {units: m/s, long_name: vertical-channel spectrum width, standard_name: *w}
  UWRADH: {units: m/s, long_name: uncorrected spectrum width, standard_name: *w}
  UWRADV: {units: m/s, long_name: uncorrected vertical-channel spectrum width, standard_name: *w}
  SQIH:   {units: "1", long_name: signal quality index, standard_name: &sqi normalized_coherent_power,
           odim: [SQI], wsr98d: [sqi], uf: [SQ, NC], cfradial: [*sqi, NCP, SQI]}
  SQIV:   {units: "1", long_name: vertical signal quality index, standard_name: *sqi}
  USQIH:  {units: "1", long_name: uncorrected signal quality index, standard_name: *sqi}
  USQIV:  {units: "1", long_name: uncorrected vertical signal quality index, standard_name: *sqi}
  ZDR:    {units: dB, long_name: differential reflectivity, standard_name: &zdr log_differential_reflectivity_hv,
           wsr98d: [zdr, zdrc], uf: [DR, ZD], chill: [DR], cfradial: [*zdr, corrected_log_differential_reflectivity_hv, ZDRc, differential_reflectivity]}
  UZDR:   {units: dB, long_name: uncorrected differential reflectivity, standard_name: *zdr}
  LDR:    {units: dB, long_name: linear depolarisation ratio, standard_name: &ldr log_linear_depolarization_ratio_hv,
           wsr98d: [ldr], uf: [LR, LD], cfradial: [*ldr, log_linear_depolarization_ratio_h, LDRH, linear_depolarization_ratio]}
  ULDR:   {units: dB, long_name: uncorrected linear depolarisation ratio, standard_name: *ldr}
  RHOHV:  {units: "1", long_name: co-polar correlation, standard_name: &rho cross_correlation_ratio_hv,
           wsr98d: [cc], uf: [RH], cfradial: [*rho, cross_correlation_ratio]}
  URHOHV: {units: "1", long_name: uncorrected co-polar correlation, standard_name: *rho, cfradial: [uncorrected_cross_correlation_ratio]}
  PHIDP:  {units: degree, long_name: differential phase, standard_name: &phi differential_phase_hv,
           wsr98d: [phidp], uf: [PH, DP], cfradial: [*phi, differential_phase, corrected_differential_phase]}
  UPHIDP: {units: degree, long_name: uncorrected differential phase, standard_name: *phi, cfradial: [uncorrected_differential_phase]}
  KDP:    {units: degree/km, long_name: specific differential phase, standard_name: &kdp specific_differential_phase_hv,
           wsr98d: [kdp], uf: [KD], cfradial: [*kdp, specific_differential_phase]}
  UKDP:   {units: degree/km, long_name: uncorrected specific differential phase, standard_name: *kdp}
  SNR:    {units: dB, long_name: signal-to-noise ratio, standard_name: &snr signal_to_noise_ratio, cfradial: [*snr]}
  SNRHC:  {units: dB, long_name: horizontal signal-to-noise ratio, standard_name: &snrh signal_to_noise_ratio_co_polar_h,
           wsr98d: [snr_h], uf: [SN], cfradial: [*snrh, signal_to_noise_ratio_copolar_h, signal_noise_ratio_h]}
  SNRVC:  {units: dB, long_name: vertical signal-to-noise ratio, standard_name: &snrv signal_to_noise_ratio_co_polar_v,
           wsr98d: [snr_v], cfradial: [*snrv, signal_noise_ratio_v]}
  USNRHC: {units: dB, long_name: uncorrected horizontal signal-to-noise ratio, standard_name: *snrh}
  USNRVC: {units: dB, long_name: uncorrected vertical signal-to-noise ratio, standard_name: *snrv}
  SNRHX:  {units: dB, long_name: horizontal cross-polar signal-to-noise ratio, standard_name: &snrhx signal_to_noise_ratio_cross_polar_h, cfradial: [*snrhx]}
  SNRVX:  {units: dB, long_name: vertical cross-polar signal-to-noise ratio, standard_name: &snrvx signal_to_noise_ratio_cross_polar_v,
           cfradial: [*snrvx, signal_to_noise_ratio_crosspolar_v]}
  PSPH:   {units: dBm, long_name: horizontal spectral peak power}
  PSPV:   {units: dBm, long_name: vertical spectral peak power}
  UPSPH:  {units: dBm, long_name: uncorrected horizontal spectral peak power}
  UPSPV:  {units: dBm, long_name: uncorrected vertical spectral peak power}
  CCORH:  {units: dB, long_name: horizontal clutter correction}
  CCORV:  {units: dB, long_name: vertical clutter correction}
  CPA:    {units: "1", long_name: clutter phase alignment, wsr98d: [cpa]}
  PIA:    {units: dB, long_name: path-integrated attenuation}
  CLASS:  {long_name: hydrometeor class, standard_name: &class radar_echo_classification, wsr98d: [hcl], uf: [FH], cfradial: [*class, REC]}
  QIND:   {units: "1", long_name: quality index}
  RATE:   {units: mm/h, long_name: rain rate, standard_name: &rate radar_estimated_rain_rate, cfradial: [*rate, RRR]}
  URATE:  {units: mm/h, long_name: uncorrected rain rate, standard_name: *rate}
  ACRR:   {units: mm, long_name: accumulated precipitation}
  POR:    {units: "1", long_name: probability of rain}
  POH:    {units: "1", long_name: probability of hail}
  POSH:   {units: "1", long_name: probability of severe hail}
  MESH:   {units: mm, long_name: maximum expected size of hail}
  HGHT:   {units: m, long_name: height above sea level}
  VIL:    {units: kg/m2, long_name: vertically integrated liquid}
  UWND:   {units: m/s, long_name: eastward wind}
  VWND:   {units: m/s, long_name: northward wind}
  RSHR:   {units: m/s/km, long_name: radial shear}
  ASHR:   {units: m/s/km, long_name: azimuthal shear}
  CSHR:   {units: m/s/km, long_name: range and azimuthal shear}
  ESHR:   {units: m/s/km, long_name: elevation shear}
  OSHR:   {units: m/s/km, long_name: range and elevation shear}
  HSHR:   {units: m/s/km, long_name: horizontal shear}
  VSHR:   {units: m/s/km, long_name: vertical shear}
  TSHR:   {units: m/s/km, long_name: three-dimensional shear}

  # ODIM has no name for these.
  POWER:   {odim: false, units: dBm, long_name: received power, standard_name: &power log_power, uf: [DM], cfradial: [*power, DBM]}
  DBMHC:   {odim: false, units: dBm, long_name: horizontal co-polar power, standard_name: &hc log_power_co_polar_h, cfradial: [*hc]}
  DBMHX:   {odim: false, units: dBm, long_name: horizontal cross-polar power, standard_name: &hx log_power_cross_polar_h, cfradial: [*hx]}
  DBMVC:   {odim: false, units: dBm, long_name: vertical co-polar power, standard_name: &pvc log_power_co_polar_v, cfradial: [*pvc]}
  DBMVX:   {odim: false, units: dBm, long_name: vertical cross-polar power, standard_name: &vx log_power_cross_polar_v, cfradial: [*vx]}
  LDRV:    {odim: false, units: dB, long_name: linear depolarisation ratio when transmitting V, standard_name: &ldrv log_linear_depolarization_ratio_v, cfradial: [*ldrv]}
  PHIHX:   {odim: false, units: degree, long_name: cross-polar differential phase, standard_name: &phx cross_polar_differential_phase, cfradial: [*phx]}
  RHOHX:   {odim: false, units: "1", long_name: horizontal co-to-cross-polar correlation, standard_name: &rhx co_to_cross_polar_correlation_ratio_h, cfradial: [*rhx]}
  RHOXV:   {odim: false, units: "1", long_name: vertical co-to-cross-polar correlation, standard_name: &rxv co_to_cross_polar_correlation_ratio_v, cfradial: [*rxv]}
  CLUTTER: {odim: false, units: dBZ, long_name: reflectivity of clutter, cfradial: [reflectivity_hh_clut]}
  CP:      {odim: false, long_name: clutter probability, wsr98d: [cp]}
  CF:      {odim: false, units: "1", long_name: clutter flag, wsr98d: [cf]}
