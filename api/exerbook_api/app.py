"""The service: the API and the built site on one port. It keeps no state."""

from pathlib import Path

from fastapi import FastAPI
from fastapi.middleware.gzip import GZipMiddleware
from fastapi.staticfiles import StaticFiles
from starlette.routing import Match, Mount
from starlette.types import Scope

import exerbook
from exerbook_api.openapi import add_documentation
from exerbook_api.problems import handle_problems
from exerbook_api.questions.search import indexes
from exerbook_api.routes import router
from exerbook_site.build import cached_site


class _Site(Mount):
    """Takes every path but the API's, whose wrong routes and methods must get the API's own errors."""

    def matches(self, scope: Scope) -> tuple[Match, Scope]:
        is_api = scope["path"].removeprefix(scope.get("root_path", "")).startswith("/api/")
        return (Match.NONE, {}) if is_api else super().matches(scope)


def create_app(site: Path | None = None) -> FastAPI:
    """Serves the built site in `site`; by default the cached build of the handbook, made first if need be."""
    app = FastAPI(
        title="Exerbook", summary="An exergy handbook that computes", version=exerbook.__version__, openapi_url=None
    )
    handle_problems(app)

    @app.get("/healthz", tags=["service"])
    async def health() -> dict[str, str]:
        return {"status": "ok", "version": exerbook.__version__}

    app.include_router(router)
    add_documentation(app)
    pages = GZipMiddleware(StaticFiles(directory=site or cached_site(), html=True), compresslevel=3)
    app.router.routes.append(_Site("/", pages))
    indexes()  # so that a healthy service is ready for questions
    return app
