# What each format calls a quantity. A row's key is the ODIM name, unless it says `odim: false`.
# Under wsr98d stand names of the moment_type enum; the first takes the row's key as its field key.
language: 1
kind: quantities
quantities:
  TH:     {units: dBZ,       long_name: reflectivity before clutter removal, wsr98d: [dbt], uf: [ZT, UZ]}
  DBZH:   {units: dBZ,       long_name: reflectivity, wsr98d: [dbz, zc], uf: [DZ, CZ, DB]}
  VRADH:  {units: m/s,       long_name: radial velocity, wsr98d: [v, vc], uf: [VR, VE, VF, VT, VP, VD], chill: [VE]}
  WRADH:  {units: m/s,       long_name: spectrum width, wsr98d: [w, wc], uf: [SW], chill: [W1, W2]}
  SQIH:   {units: "1",       long_name: signal quality index, wsr98d: [sqi], uf: [SQ, NC]}
  ZDR:    {units: dB,        long_name: differential reflectivity, wsr98d: [zdr, zdrc], uf: [DR, ZD], chill: [DR]}
  LDR:    {units: dB,        long_name: linear depolarisation ratio, wsr98d: [ldr], uf: [LR, LD]}
  RHOHV:  {units: "1",       long_name: co-polar correlation, wsr98d: [cc], uf: [RH]}
  PHIDP:  {units: degree,    long_name: differential phase, wsr98d: [phidp], uf: [PH, DP]}
  KDP:    {units: degree/km, long_name: specific differential phase, wsr98d: [kdp], uf: [KD]}
  CLASS:  {long_name: hydrometeor class, wsr98d: [hcl], uf: [FH]}
  SNRHC:  {units: dB,        long_name: horizontal signal-to-noise ratio, wsr98d: [snr_h], uf: [SN]}
  SNRVC:  {units: dB,        long_name: vertical signal-to-noise ratio, wsr98d: [snr_v]}
  CPA:    {units: "1",       long_name: clutter phase alignment, odim: false, wsr98d: [cpa]}
  POWER:  {units: dBm,       long_name: received power, odim: false, uf: [DM]}
