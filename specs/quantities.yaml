# What each format calls a quantity. A row's key is the ODIM name, unless it says `odim: false`.
# Under wsr98d stand names of the moment_type enum; the first takes the row's key as its field key.
# Under cfradial stand standard names, the usual one first, and then customary names of fields.
language: 1
kind: quantities
quantities:
  TH:     {units: dBZ,       long_name: reflectivity before clutter removal, wsr98d: [dbt], uf: [ZT, UZ],
           cfradial: [DBZ_TOT, DBTH, total_power]}
  DBZH:   {units: dBZ,       long_name: reflectivity, wsr98d: [dbz, zc], uf: [DZ, CZ, DB],
           cfradial: [equivalent_reflectivity_factor, corrected_equivalent_reflectivity_factor, DBZ, DBZc, DBZHC, reflectivity, reflectivity_horizontal, corrected_reflectivity]}
  VRADH:  {units: m/s,       long_name: radial velocity, wsr98d: [v, vc], uf: [VR, VE, VF, VT, VP, VD], chill: [VE],
           cfradial: [radial_velocity_of_scatterers_away_from_instrument, VEL, velocity, mean_doppler_velocity]}
  WRADH:  {units: m/s,       long_name: spectrum width, wsr98d: [w, wc], uf: [SW], chill: [W1, W2],
           cfradial: [doppler_spectrum_width, WIDTH, spectrum_width, spectral_width]}
  SQIH:   {units: "1",       long_name: signal quality index, wsr98d: [sqi], uf: [SQ, NC],
           cfradial: [normalized_coherent_power, NCP, SQI]}
  ZDR:    {units: dB,        long_name: differential reflectivity, wsr98d: [zdr, zdrc], uf: [DR, ZD], chill: [DR],
           cfradial: [log_differential_reflectivity_hv, corrected_log_differential_reflectivity_hv, ZDRc, differential_reflectivity]}
  LDR:    {units: dB,        long_name: linear depolarisation ratio, wsr98d: [ldr], uf: [LR, LD],
           cfradial: [log_linear_depolarization_ratio_hv, log_linear_depolarization_ratio_h, LDRH, linear_depolarization_ratio]}
  RHOHV:  {units: "1",       long_name: co-polar correlation, wsr98d: [cc], uf: [RH],
           cfradial: [cross_correlation_ratio_hv, cross_correlation_ratio]}
  PHIDP:  {units: degree,    long_name: differential phase, wsr98d: [phidp], uf: [PH, DP],
           cfradial: [differential_phase_hv, differential_phase, corrected_differential_phase]}
  KDP:    {units: degree/km, long_name: specific differential phase, wsr98d: [kdp], uf: [KD],
           cfradial: [specific_differential_phase_hv, specific_differential_phase]}
  CLASS:  {long_name: hydrometeor class, wsr98d: [hcl], uf: [FH],
           cfradial: [radar_echo_classification, REC]}
  SNRHC:  {units: dB,        long_name: horizontal signal-to-noise ratio, wsr98d: [snr_h], uf: [SN],
           cfradial: [signal_to_noise_ratio_co_polar_h, signal_to_noise_ratio_copolar_h, signal_noise_ratio_h]}
  SNRVC:  {units: dB,        long_name: vertical signal-to-noise ratio, wsr98d: [snr_v],
           cfradial: [signal_to_noise_ratio_co_polar_v, signal_noise_ratio_v]}
  CPA:    {units: "1",       long_name: clutter phase alignment, odim: false, wsr98d: [cpa]}
  POWER:  {units: dBm,       long_name: received power, odim: false, uf: [DM],
           cfradial: [log_power, DBM]}
  TV:     {units: dBZ,       long_name: vertical reflectivity before clutter removal, cfradial: [DBTV]}
  DBZV:   {units: dBZ,       long_name: vertical reflectivity, cfradial: [DBZVC, reflectivity_vv]}
  VRADDH: {units: m/s,       long_name: dealiased radial velocity, cfradial: [corrected_radial_velocity_of_scatterers_away_from_instrument, VELc, corrected_velocity]}
  URHOHV: {units: "1",       long_name: uncorrected co-polar correlation, cfradial: [uncorrected_cross_correlation_ratio]}
  UPHIDP: {units: degree,    long_name: uncorrected differential phase, cfradial: [uncorrected_differential_phase]}
  SNR:    {units: dB,        long_name: signal-to-noise ratio, cfradial: [signal_to_noise_ratio]}
  SNRHX:  {units: dB,        long_name: horizontal cross-polar signal-to-noise ratio, cfradial: [signal_to_noise_ratio_cross_polar_h]}
  SNRVX:  {units: dB,        long_name: vertical cross-polar signal-to-noise ratio, cfradial: [signal_to_noise_ratio_cross_polar_v, signal_to_noise_ratio_crosspolar_v]}
  RATE:   {units: mm/h,      long_name: rain rate, cfradial: [radar_estimated_rain_rate, RRR]}
  CLUTTER: {units: dBZ,       long_name: reflectivity of clutter, odim: false, cfradial: [reflectivity_hh_clut]}
