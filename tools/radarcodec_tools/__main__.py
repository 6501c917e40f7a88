from radarcodec_tools.cli import main

main()
