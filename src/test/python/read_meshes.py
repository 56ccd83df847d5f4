"""Prints what meshio finds in the meshes that ExportTest wrote into the current folder."""

import base64
import struct
import xml.etree.ElementTree as xml

import meshio
import numpy


def as_grid(path):
    """meshio reads VTK's arrays only under the element names of an unstructured grid."""
    tree = xml.parse(path)
    tree.getroot().set("type", "UnstructuredGrid")
    piece = tree.find("PolyData/Piece")
    tree.find("PolyData").tag = "UnstructuredGrid"
    count = int(piece.get("NumberOfPolys"))
    piece.set("NumberOfCells", str(count))
    cells = piece.find("Polys")
    cells.tag = "Cells"
    types = xml.SubElement(cells, "DataArray", type="UInt8", Name="types", format="binary")
    types.text = base64.b64encode(struct.pack("<I", count) + b"\x05" * count).decode()
    tree.write("mesh.vtu")
    return "mesh.vtu"


for path in as_grid("mesh.vtp"), "mesh.ply", "mesh.stl":
    mesh = meshio.read(path)
    a, b, c = mesh.points[mesh.cells_dict["triangle"].T]
    area = numpy.linalg.norm(numpy.cross(b - a, c - a), axis=1).sum() / 2
    time = numpy.ravel(mesh.point_data.get("time", [])).tolist()
    print(len(mesh.points), len(a), f"{area:.6f}", time)
