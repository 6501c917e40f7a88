formats: [cinrad]
readers: [formats/cinrad/_volume.py]
left: {}
