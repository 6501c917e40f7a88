# Generated from the ncas spec by `radarcodec generate`. Do not edit.
"""NCAS-Radar-1.0. The profile of CfRadial 1.4 for the radars of the UK's National Centre for
Atmospheric Science. The version \"draft\" is the text of December 2022. Version 1.0.0 follows the
released text and, where that is stricter, CEDA's checker checksit. No real file was available.
"""

_EXTENDS = "cfradial1"
