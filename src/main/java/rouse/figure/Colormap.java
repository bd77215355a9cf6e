package rouse.figure;

/** Viridis (van der Walt and Smith, CC0): even in lightness, and readable without colour vision. */
public final class Colormap {
  private static final int[] STOPS = {
    0x440154, 0x48186a, 0x472d7b, 0x424086, 0x3b528b, 0x33638d, 0x2c728e, 0x26828e, 0x21918c,
    0x1fa088, 0x28ae80, 0x3fbc73, 0x5ec962, 0x84d44b, 0xaddc30, 0xd8e219, 0xfde725
  };

  private Colormap() {}

  /** The opaque colour of a level from 0 to 1; anything beyond takes the nearer end's. */
  public static int argb(double level) {
    double position = level > 0 ? Math.min(1, level) * (STOPS.length - 1) : 0;
    int below = Math.min((int) position, STOPS.length - 2);
    double share = position - below;
    int argb = 0xff000000;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = STOPS[below] >> shift & 0xff;
      int to = STOPS[below + 1] >> shift & 0xff;
      argb |= (int) (from + share * (to - from)) << shift;
    }
    return argb;
  }
}
