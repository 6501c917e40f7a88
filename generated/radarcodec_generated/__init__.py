# Generated from the specs by `radarcodec generate`. Do not edit.
