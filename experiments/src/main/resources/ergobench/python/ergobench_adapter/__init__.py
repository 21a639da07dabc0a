"""Runs a sampler, an integrator or a target that is written in Python, for ergobench."""
