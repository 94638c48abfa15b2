"""Fits curves to test results, for `designcheck fit`. A rule file declares the model of each curve."""
