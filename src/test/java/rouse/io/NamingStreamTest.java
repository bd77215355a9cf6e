package rouse.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class NamingStreamTest {
  @Test
  void aFullDiskIsToldWithTheFile() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    assertThatThrownBy(() -> new NamingStream(full, Path.of("night.pdf")).write(new byte[9]))
        .hasMessage("night.pdf: cannot be written (No space left on device)");
  }
}
