"""What several calcs share."""
