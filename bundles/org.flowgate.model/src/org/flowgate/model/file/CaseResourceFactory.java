package org.flowgate.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.flowgate.model.Case;

/** Lets any EMF tool, such as a Sirius viewpoint, open and save case files through a resource. */
@NonNullByDefault({})
public final class CaseResourceFactory implements Resource.Factory {
  @Override
  public Resource createResource(URI uri) {
    return new CaseResource(uri);
  }

  private static final class CaseResource extends ResourceImpl {
    CaseResource(URI uri) {
      super(uri);
    }

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
      try {
        getContents().add(CaseFiles.load(in, String.valueOf(getURI())));
      } catch (CaseException e) {
        throw new IOException(e.getMessage(), e);
      }
    }

    @Override
    protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
      if (getContents().size() != 1 || !(getContents().get(0) instanceof Case model)) {
        throw new IOException("A case file holds exactly one case");
      }
      CaseFiles.save(model, out);
    }
  }
}
