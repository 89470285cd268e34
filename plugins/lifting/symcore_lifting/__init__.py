"""The modular method: images, reconstruction and proof."""
