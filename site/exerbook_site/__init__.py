"""The handbook as a site: reading its pages, computing their blocks, and building with MkDocs."""
