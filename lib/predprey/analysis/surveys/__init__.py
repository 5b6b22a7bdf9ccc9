"""All that happens over a range of one parameter, or in a plane of two."""
