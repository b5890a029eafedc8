"""From the posterior variance to standard errors that hold on real data.

``local_scale`` makes them follow the noise and roughness of each place, and ``scaling`` sets their overall size.
"""
