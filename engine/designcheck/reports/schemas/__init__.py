"""The published JSON Schemas, generated from models and from compiled rule sets."""
