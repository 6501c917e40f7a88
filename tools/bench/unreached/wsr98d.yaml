formats: [wsr98d]
readers: [formats/wsr98d/_volume.py, formats/wsr98d/_prfs.py]
left: {}
