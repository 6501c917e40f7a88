# What each format calls a quantity, and its units. Reading and converting go by this table alone.
#
# A row's key is the ODIM name, unless it says `odim: false`; a list under odim holds retired names.
# `is` gives its kind, and the qualifiers that tell it from the other rows of that kind.
# `standard_name` is written to CfRadial. Rows may share one, so it does not settle what a field is:
# under cfradial stand the standard and customary names that mean this row and no other.
# Under wsr98d stand names of the moment_type enum; the first takes the row's key as its field key,
# unless it is among the corrected names. In each list, a writer takes the first name that is free.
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

# Names of a quantity after some further correction. Only a corrected field is written under one.
corrected_names: [zc, vc, wc, zdrc, CZ, DBZc, ZDRc]

# The words by which names and descriptions tell a field's kind. Case and punctuation do not matter.
# "A = B" says that the words A imply the qualifier B.
kinds:
  reflectivity: [reflectivity, reflectivity factor, equivalent reflectivity factor, dbz, dbze, z, ze, dz, ref, refl,
                 total power = uncorrected, dbt = uncorrected]
  velocity: [velocity, vel, vr, ve, vrad, radial velocity, radial wind speed, radial velocity of scatterers,
             corrected radial velocity of scatterers = dealiased]
  width: [width, spectrum width, spectral width, velocity spectrum width, velocity width, wrad, sw]
  quality: [signal quality index, signal quality, normalized coherent power, normalised coherent power, sqi, ncp]
  zdr: [differential reflectivity, zdr]
  ldr: [linear depolarization ratio, linear polarization ratio, ldr]
  correlation: [correlation coefficient, correlation, cross correlation, cross correlation ratio, correlation ratio, rhohv, rho hv, cc,
                correlation coefficient copolar h crosspolar v = horizontal = crosspolar,
                correlation coefficient copolar v crosspolar h = vertical = crosspolar]
  phase: [differential phase, differential phase shift, propagation phase shift, phidp, phi dp, psidp = uncorrected,
          differential phase copolar h crosspolar v = horizontal = crosspolar]
  kdp: [specific differential phase, specific differential phase shift, kdp]
  snr: [signal to noise ratio, signal noise ratio, signal to noise, snr]
  power: [received power, received signal power, log power, dbm]
  rate: [rain rate, rainfall rate, precipitation rate, rain, rate, rr]
  class: [hydrometeor class, hydrometeor classification, echo classification, scatterer classification]
  clutter_correction: [clutter correction, ccor]
  peak_power: [spectral peak power]
  PIA: [path integrated attenuation, path integrated rain attenuation, pia]
  CLUTTER: [reflectivity of clutter, clutter reflectivity]
  UWND: [eastward wind]
  VWND: [northward wind]

qualifiers:
  horizontal: [h, hh, hc, hor, horiz, horizontal, horizontally]
  vertical: [v, vv, vc, ver, vert, vertical, vertically]
  copolar: [copolar, co polar, copol]
  crosspolar: [crosspolar, cross polar, crosspol, xpol, hx, vx, co to cross polar, co to crosspol, copolar to cross polar]
  uncorrected: [u, uncorrected, uncorr, unfiltered, raw, total, tot, not corrected, before clutter removal,
                before clutter filtering, before correction, without correction]
  corrected: [c, corrected, corr, cor, attenuation corrected]
  dealiased: [dealiased, de aliased, unaliased, unfolded]
  away: [away, away from instrument]
  towards: [towards, toward]
  # A field with one of these was made from the quantity, but is something else.
  other: [texture, simulated, linear, std, sd, stdev, standard deviation, variance, error, uncertainty, difference, diff,
          anomaly, bias, offset, gradient, shear, mask, flag, status, confidence, ci, count, noise, minimum detectable,
          upward, downward, fall, terminal, vertical velocity, vertical air, logarithmic cross, clut, skewness, kurtosis,
          entropy, probability, proportion, fraction]
  # These change nothing.
  nothing: [radar, mean, doppler, log, estimated, equivalent, hv, channel, polarization, pol, vertically pointing,
            vertical pointing, vertical incidence, noise corrected, noise subtracted, bias corrected, not dealiased]

# What is physically possible, in CfRadial's units. A conversion reports any other value, and leaves it out.
# The validator reports it in each item of a spec that names the row under `possible`.
possible:
  latitude: [-90, 90, degree]
  longitude: [-360, 360, degree]
  altitude: [-500, 4.0e+7, m]
  altitude_agl: [-500, 4.0e+7, m]
  frequency: [1.0e+6, 3.0e+15, Hz]
  pulse_width: [1.0e-10, 0.01, s]
  r_calib_pulse_width: [1.0e-10, 0.01, s]
  prt: [1.0e-7, 0.5, s]
  prt_ratio: [0.01, 100]
  nyquist_velocity: [0.01, 1000, m/s]
  unambiguous_range: [1, 1.0e+8, m]
  n_samples: [1, 1.0e+9]
  radar_beam_width_h: [1.0e-4, 180, degree]
  radar_beam_width_v: [1.0e-4, 180, degree]
  radar_antenna_gain_h: [-10, 100, dB]
  radar_antenna_gain_v: [-10, 100, dB]
  r_calib_antenna_gain_h: [-10, 100, dB]
  r_calib_antenna_gain_v: [-10, 100, dB]
  radar_receiver_bandwidth: [1000, 1.0e+11, Hz]
  radar_measured_transmit_power_h: [-100, 110, dBm]
  radar_measured_transmit_power_v: [-100, 110, dBm]
  r_calib_xmit_power_h: [-100, 110, dBm]
  r_calib_xmit_power_v: [-100, 110, dBm]
  scan_rate: [-3600, 3600, degree/s]
  target_scan_rate: [-3600, 3600, degree/s]
  ray_angle_res: [0, 360, degree]

quantities:
  TH:     {is: [reflectivity, horizontal, uncorrected], units: dBZ, long_name: reflectivity before clutter removal, standard_name: &z equivalent_reflectivity_factor,
           wsr98d: [dbt], uf: [ZT, UZ], cfradial: [DBTH]}
  TV:     {is: [reflectivity, vertical, uncorrected], units: dBZ, long_name: vertical reflectivity before clutter removal, standard_name: *z, cfradial: [DBTV]}
  DBZH:   {is: [reflectivity, horizontal], units: dBZ, long_name: reflectivity, standard_name: *z, wsr98d: [dbz, zc], uf: [DZ, CZ, DB],
           cfradial: [DBZHC]}
  DBZV:   {is: [reflectivity, vertical], units: dBZ, long_name: vertical reflectivity, standard_name: *z, cfradial: [DBZVC]}
  VRADH:  {is: [velocity, horizontal], units: m/s, long_name: radial velocity, standard_name: &v radial_velocity_of_scatterers_away_from_instrument,
           odim: [VRAD], wsr98d: [v], uf: [VR, VE, VF, VT, VP, VD], chill: [VE], cfradial: [radial_velocity_of_scatterers_away_from_instrument_h]}
  VRADV:  {is: [velocity, vertical], units: m/s, long_name: vertical-channel radial velocity, standard_name: *v,
           cfradial: [radial_velocity_of_scatterers_away_from_instrument_v]}
  UVRADH: {is: [velocity, horizontal, uncorrected], units: m/s, long_name: uncorrected radial velocity, standard_name: *v}
  UVRADV: {is: [velocity, vertical, uncorrected], units: m/s, long_name: uncorrected vertical-channel radial velocity, standard_name: *v}
  VRADDH: {is: [velocity, horizontal, dealiased], units: m/s, long_name: dealiased radial velocity, standard_name: &vc corrected_radial_velocity_of_scatterers_away_from_instrument,
           wsr98d: [vc], cfradial: [*vc, VELc, corrected_velocity]}
  VRADDV: {is: [velocity, vertical, dealiased], units: m/s, long_name: dealiased vertical-channel radial velocity, standard_name: *vc}
  WRADH:  {is: [width, horizontal], units: m/s, long_name: spectrum width, standard_name: &w doppler_spectrum_width,
           odim: [WRAD], wsr98d: [w, wc], uf: [SW], chill: [W1, W2], cfradial: [radar_doppler_spectrum_width_h]}
  WRADV:  {is: [width, vertical], units: m/s, long_name: vertical-channel spectrum width, standard_name: *w, cfradial: [radar_doppler_spectrum_width_v]}
  UWRADH: {is: [width, horizontal, uncorrected], units: m/s, long_name: uncorrected spectrum width, standard_name: *w}
  UWRADV: {is: [width, vertical, uncorrected], units: m/s, long_name: uncorrected vertical-channel spectrum width, standard_name: *w}
  SQIH:   {is: [quality, horizontal], units: "1", long_name: signal quality index, standard_name: &sqi normalized_coherent_power,
           odim: [SQI], wsr98d: [sqi], uf: [SQ, NC], cfradial: [NCPH, radar_normalized_coherent_power_h]}
  SQIV:   {is: [quality, vertical], units: "1", long_name: vertical signal quality index, standard_name: *sqi, cfradial: [NCPV, radar_normalized_coherent_power_v]}
  USQIH:  {is: [quality, horizontal, uncorrected], units: "1", long_name: uncorrected signal quality index, standard_name: *sqi}
  USQIV:  {is: [quality, vertical, uncorrected], units: "1", long_name: uncorrected vertical signal quality index, standard_name: *sqi}
  ZDR:    {is: [zdr], units: dB, long_name: differential reflectivity, standard_name: &zdr log_differential_reflectivity_hv,
           wsr98d: [zdr, zdrc], uf: [DR, ZD], chill: [DR], cfradial: [radar_differential_reflectivity_hv]}
  UZDR:   {is: [zdr, uncorrected], units: dB, long_name: uncorrected differential reflectivity, standard_name: *zdr}
  LDR:    {is: [ldr, horizontal], units: dB, long_name: linear depolarisation ratio, standard_name: &ldr log_linear_depolarization_ratio_hv,
           wsr98d: [ldr], uf: [LR, LD], cfradial: [*ldr, log_linear_depolarization_ratio_h, LDRH, radar_linear_depolarization_ratio, radar_linear_depolarization_ratio_h]}
  ULDR:   {is: [ldr, horizontal, uncorrected], units: dB, long_name: uncorrected linear depolarisation ratio, standard_name: *ldr}
  RHOHV:  {is: [correlation], units: "1", long_name: co-polar correlation, standard_name: &rho cross_correlation_ratio_hv,
           wsr98d: [cc], uf: [RH], cfradial: [radar_correlation_coefficient_hv]}
  URHOHV: {is: [correlation, uncorrected], units: "1", long_name: uncorrected co-polar correlation, standard_name: *rho}
  PHIDP:  {is: [phase], units: degree, long_name: differential phase, standard_name: &phi differential_phase_hv,
           wsr98d: [phidp], uf: [PH, DP], cfradial: [radar_differential_phase_hv]}
  UPHIDP: {is: [phase, uncorrected], units: degree, long_name: uncorrected differential phase, standard_name: *phi}
  KDP:    {is: [kdp], units: degree/km, long_name: specific differential phase, standard_name: &kdp specific_differential_phase_hv,
           wsr98d: [kdp], uf: [KD], cfradial: [radar_specific_differential_phase_hv]}
  UKDP:   {is: [kdp, uncorrected], units: degree/km, long_name: uncorrected specific differential phase, standard_name: *kdp}
  SNR:    {is: [snr], units: dB, long_name: signal-to-noise ratio, standard_name: &snr signal_to_noise_ratio}
  SNRHC:  {is: [snr, horizontal], units: dB, long_name: horizontal signal-to-noise ratio, standard_name: &snrh signal_to_noise_ratio_co_polar_h,
           wsr98d: [snr_h], uf: [SN], cfradial: [*snrh, radar_signal_to_noise_ratio_copolar_h]}
  SNRVC:  {is: [snr, vertical], units: dB, long_name: vertical signal-to-noise ratio, standard_name: &snrv signal_to_noise_ratio_co_polar_v,
           wsr98d: [snr_v], cfradial: [*snrv, radar_signal_to_noise_ratio_copolar_v]}
  USNRHC: {is: [snr, horizontal, uncorrected], units: dB, long_name: uncorrected horizontal signal-to-noise ratio, standard_name: *snrh}
  USNRVC: {is: [snr, vertical, uncorrected], units: dB, long_name: uncorrected vertical signal-to-noise ratio, standard_name: *snrv}
  SNRHX:  {is: [snr, horizontal, crosspolar], units: dB, long_name: horizontal cross-polar signal-to-noise ratio, standard_name: &snrhx signal_to_noise_ratio_cross_polar_h, cfradial: [*snrhx]}
  SNRVX:  {is: [snr, vertical, crosspolar], units: dB, long_name: vertical cross-polar signal-to-noise ratio, standard_name: &snrvx signal_to_noise_ratio_cross_polar_v,
           cfradial: [*snrvx]}
  PSPH:   {is: [peak_power, horizontal], units: dBm, long_name: horizontal spectral peak power}
  PSPV:   {is: [peak_power, vertical], units: dBm, long_name: vertical spectral peak power}
  UPSPH:  {is: [peak_power, horizontal, uncorrected], units: dBm, long_name: uncorrected horizontal spectral peak power}
  UPSPV:  {is: [peak_power, vertical, uncorrected], units: dBm, long_name: uncorrected vertical spectral peak power}
  CCORH:  {is: [clutter_correction, horizontal], units: dB, long_name: horizontal clutter correction}
  CCORV:  {is: [clutter_correction, vertical], units: dB, long_name: vertical clutter correction}
  CPA:    {units: "1", long_name: clutter phase alignment, wsr98d: [cpa]}
  PIA:    {units: dB, long_name: path-integrated attenuation}
  CLASS:  {is: [class], long_name: hydrometeor class, standard_name: &class radar_echo_classification, wsr98d: [hcl], uf: [FH], cfradial: [*class, REC]}
  QIND:   {units: "1", long_name: quality index}
  RATE:   {is: [rate], units: mm/h, long_name: rain rate, standard_name: &rate radar_estimated_rain_rate, cfradial: [*rate, RRR, radar_estimated_precipitation_rate]}
  URATE:  {is: [rate, uncorrected], units: mm/h, long_name: uncorrected rain rate, standard_name: *rate}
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
  POWER:   {is: [power], odim: false, units: dBm, long_name: received power, standard_name: &power log_power, uf: [DM], cfradial: [*power]}
  DBMHC:   {is: [power, horizontal], odim: false, units: dBm, long_name: horizontal co-polar power, standard_name: &hc log_power_co_polar_h, cfradial: [*hc]}
  DBMHX:   {is: [power, horizontal, crosspolar], odim: false, units: dBm, long_name: horizontal cross-polar power, standard_name: &hx log_power_cross_polar_h, cfradial: [*hx]}
  DBMVC:   {is: [power, vertical], odim: false, units: dBm, long_name: vertical co-polar power, standard_name: &pvc log_power_co_polar_v, cfradial: [*pvc]}
  DBMVX:   {is: [power, vertical, crosspolar], odim: false, units: dBm, long_name: vertical cross-polar power, standard_name: &vx log_power_cross_polar_v, cfradial: [*vx]}
  LDRV:    {is: [ldr, vertical], odim: false, units: dB, long_name: linear depolarisation ratio when transmitting V, standard_name: &ldrv log_linear_depolarization_ratio_v, cfradial: [*ldrv]}
  PHIHX:   {is: [phase, horizontal, crosspolar], odim: false, units: degree, long_name: cross-polar differential phase, standard_name: &phx cross_polar_differential_phase, cfradial: [*phx, radar_differential_phase_copolar_h_crosspolar_v]}
  RHOHX:   {is: [correlation, horizontal, crosspolar], odim: false, units: "1", long_name: horizontal co-to-cross-polar correlation, standard_name: &rhx co_to_cross_polar_correlation_ratio_h, cfradial: [*rhx, radar_correlation_coefficient_copolar_h_crosspolar_v]}
  RHOXV:   {is: [correlation, vertical, crosspolar], odim: false, units: "1", long_name: vertical co-to-cross-polar correlation, standard_name: &rxv co_to_cross_polar_correlation_ratio_v, cfradial: [*rxv, RHOVX, radar_correlation_coefficient_copolar_v_crosspolar_h]}
  CLUTTER: {odim: false, units: dBZ, long_name: reflectivity of clutter, cfradial: [reflectivity_hh_clut]}
  CP:      {odim: false, long_name: clutter probability, wsr98d: [cp]}
  CF:      {odim: false, units: "1", long_name: clutter flag, wsr98d: [cf]}
