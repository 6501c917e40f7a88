"""Rainbow 5 files, written without radarcodec."""

import struct
import zlib

import numpy as np

SITE = """<sensorinfo type="gdrx" id="KES" name="Kestrel">
      <lon>6.500000</lon>
      <lat>50.250000</lat>
      <alt>116.700000</alt>
      <wavelen>0.05</wavelen>
      <beamwidth>1</beamwidth>
   </sensorinfo>"""
SHARED = {"anglestep": 90, "antspeed": 18, "rangestep": 0.25, "stoprange": 0.5, "highprf": 1000}


def blob(number, codes, compression="qt"):
    content = np.asarray(codes).tobytes()
    if compression == "qt":
        content = struct.pack(">I", len(content)) + zlib.compress(content)
    tag = f'\n<BLOB blobid="{number}" size="{len(content)}" compression="{compression}">\n'
    return tag.encode() + content + b"\n</BLOB>"


def angles(*degrees):
    return np.array([round(own * 65536 / 360) % 65536 for own in degrees], ">u2")


def sweep(angle=0.5, codes=((0, 84),) * 4, dtype="u1", settings=None, **ray_info):
    """Code 84 is 10 dBZ in one byte."""
    ray_info = {"startangle": angles(0, 90, 180, 270)} | ray_info
    return {"posangle": angle, **(settings or {})}, ray_info, np.array(codes, dtype)


def elements(settings, indent):
    return "".join(f"\n{' ' * indent}<{tag}>{text}</{tag}>" for tag, text in settings.items())


def volume(*sweeps, kind="vol", site=SITE, compression="qt", encoding="utf-8"):
    sweeps, slices, blobs = sweeps or [sweep()], "", []
    for index, (settings, ray_info, codes) in enumerate(sweeps):
        slices += f'\n      <slice refid="{index}">{elements(settings, 9)}'
        slices += f'\n         <slicedata time="08:0{index}:00" date="2024-06-01">'
        for name, own in [*ray_info.items(), ("", codes)]:
            form = f'blobid="{len(blobs)}" rays="{len(own)}" depth="{8 * own.itemsize}"'
            gates = f'type="dBZ" bins="{codes.shape[1]}" min="-31.5" max="95.5"'
            tag = f'rayinfo refid="{name}" {form}' if name else f"rawdata {form} {gates}"
            slices += f"\n            <{tag}/>"
            blobs.append(blob(len(blobs), own, compression))
        slices += "\n         </slicedata>\n      </slice>"
    xml = f"""<volume version="5.36.5" datetime="2024-06-01T08:05:00" type="{kind}" owner="">
   <scan name="test.{kind}" time="08:00:00" date="2024-06-01">
      <pargroup refid="sdfbase">{elements(SHARED | {"numele": len(sweeps)}, 9)}
      </pargroup>{slices}
   </scan>
   {site}
</volume>
<!-- END XML -->"""
    return xml.encode(encoding) + b"".join(blobs)
