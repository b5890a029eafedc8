"""Triangulations and tessellations of sites in the plane."""
