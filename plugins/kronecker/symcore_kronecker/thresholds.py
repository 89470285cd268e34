def product_from(ring): return 8
def transform_from(ring): return None if ring.bulk.packed else 8
