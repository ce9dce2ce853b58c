"""The HTTP service: JSON routes and web pages."""
