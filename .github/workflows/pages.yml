name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  build:
    runs-on: ubuntu-24.04
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - run: rustup default 1.95.0
      - uses: actions/cache@v6
        with:
          path: ~/.cache/distinct-parts
          key: tools-${{ hashFiles('Cargo.lock', 'scripts/lib/cargo-tools.sh') }}
      - id: pages
        uses: actions/configure-pages@v6
      - run: scripts/build
        env:
          DISTINCT_PARTS_URL: ${{ steps.pages.outputs.base_url }}
          DISTINCT_PARTS_SOURCE: ${{ github.server_url }}/${{ github.repository }}
          DISTINCT_PARTS_COMMIT: ${{ github.sha }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  deploy:
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
