# JupyterHub with Cahier's kernel. See other-jupyters.md.
c = get_config()

# Students log in with their accounts on this machine, behind your HTTPS proxy.
c.JupyterHub.bind_url = "http://127.0.0.1:8000"

# Each login adds the course's missing files to ~/cahier, and keeps the student's work.
c.Spawner.cmd = [
    "sh",
    "-c",
    'cahier init --no-solutions "$HOME/cahier" && cd "$HOME/cahier" && exec jupyterhub-singleuser "$@"',
    "sh",
]
c.Spawner.args = ["--MappingKernelManager.default_kernel_name=cahier"]
c.Spawner.http_timeout = 120

# The most memory that one notebook's cells may take.
c.Spawner.environment = {"CAHIER_MEMORY_MB": "1024"}
