"""The handbook as tools for language models: over MCP, and as plain function calls."""
