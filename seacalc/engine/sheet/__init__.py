"""From a result to one document model, and from that to LaTeX, HTML and text."""
