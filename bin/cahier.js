#!/usr/bin/env node
import "../dist/workbench/cli.js";
