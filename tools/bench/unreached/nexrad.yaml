formats: [nexrad]
readers: [formats/nexrad/_volume/*.py]
left: {}
