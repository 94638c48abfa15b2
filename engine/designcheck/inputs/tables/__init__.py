"""Tables as people save them: CSV, xlsx, Parquet and npy, read a chunk at a time."""
