"""A reinforced soil wall by the Simplified Method of FHWA NHI-10-024."""
