"""Makes a new Plone site with plone.volto and forms in a folder, and serves it on loopback.

Usage: serve.py <empty folder> <port> <admin password>
"""

import sys
from pathlib import Path

import transaction
import waitress
import Zope2
from AccessControl.SecurityManagement import newSecurityManager, noSecurityManager
from Testing.makerequest import makerequest
from Zope2.Startup.run import make_wsgi_app
from zope.component.hooks import setSite
from zope.globalrequest import clearRequest, setRequest

folder, port, password = Path(sys.argv[1]), int(sys.argv[2]), sys.argv[3]

for name in ("etc", "var"):
    (folder / name).mkdir(parents=True, exist_ok=True)
(folder / "inituser").write_text(f"admin:{password}\n")
skeleton = Path(Zope2.__file__).parent / "utilities" / "skel" / "etc" / "site.zcml"
(folder / "etc" / "site.zcml").write_text(skeleton.read_text())
(folder / "etc" / "zope.conf").write_text(f"""
instancehome {folder}
<environment>
  zope_i18n_compile_mo_files true
  PTS_LANGUAGES en de
  zope_i18n_allowed_languages en de
</environment>
<dos_protection>
  form-memory-limit 20MB
</dos_protection>
<zodb_db main>
  <filestorage>
    path {folder}/var/Data.fs
    blob-dir {folder}/var/blobs
  </filestorage>
  mount-point /
</zodb_db>
""")
application = make_wsgi_app({}, str(folder / "etc" / "zope.conf"))

# Plone can only be imported once Zope has read its configuration.
from plone.distribution.api import site  # noqa: E402

root = makerequest(Zope2.app())
setRequest(root.REQUEST)
root.REQUEST["PARENTS"] = [root]
newSecurityManager(None, root.acl_users.getUser("admin").__of__(root.acl_users))
answers = {
    "site_id": "Plone",
    "title": "Plone",
    "description": "",
    "default_language": "en",
    "portal_timezone": "UTC",
    "setup_content": False,
}
portal = site.create(root, "volto", answers)
setSite(portal)
portal.portal_setup.runAllImportStepsFromProfile("profile-collective.volto.formsupport:default")
transaction.commit()
setSite(None)
noSecurityManager()
clearRequest()
root._p_jar.close()

waitress.serve(application, host="127.0.0.1", port=port, threads=2)
