"""The pages that show how plants and stores are run."""
