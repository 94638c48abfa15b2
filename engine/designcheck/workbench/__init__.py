"""The server of `designcheck serve`, which lets a browser edit the spec files that the gate checks."""
