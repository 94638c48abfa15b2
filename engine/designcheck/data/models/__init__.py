"""Reads the results of finite-element programs: Abaqus, Ansys, CalculiX, COMSOL and VTK files."""
