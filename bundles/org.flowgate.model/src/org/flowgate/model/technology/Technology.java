package org.flowgate.model.technology;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The kinds of unit that Flowgate knows, in the order in which dispatch is stacked. A case keeps
 * the names of its source, such as "Brown Coal" or "offwind-ac"; {@link #of} says what they mean.
 */
public enum Technology {
  NUCLEAR("nuclear", 0xC2477F, "N", "nuclear|uranium|nuc|kern\\w+|nucl.aire"),
  LIGNITE("lignite", 0x8A5A36, "L", "lignite|brown coal|lig|braunkohle|lignito"),
  COAL("coal", 0x565A60, "C", "\\w*coal|anthracite|bit|sub|(stein)?kohle|charbon"),
  WASTE("waste", 0x8C8F4B, "Wa", "waste|refuse|msw|abfall"),
  BIOMASS("biomass", 0x4C9A52, "B", "bio\\w*|wood|landfill|wds"),
  GEOTHERMAL("geothermal", 0xB0533C, "Ge", "geo\\w*"),
  RUN_OF_RIVER(
      "run-of-river",
      0x3AAFA9,
      "R",
      "ror|run of (the )?river|runofriver|laufwasser\\w*|fil de l eau"),
  GAS("gas", 0xE8833A, "G", "gas|ng|lng|ccgt|ocgt|natgas|naturalgas|erdgas|gaz"),
  OIL("oil", 0x7A4E9B, "O", "oil|diesel|dfo|rfo|jetfuel|petroleum|kerosene"),
  HYDRO("hydro", 0x2A6FB0, "H", "hydro|hydroelectric|hydropower|reservoir|water|hy"),
  PUMPED_HYDRO("pumped hydro", 0x6C7FD8, "P", "pumped|phs|hydrops|ps|pumpspeicher\\w*"),
  BATTERY("battery", 0xA98BD6, "Ba", "batter(y|ies?)|bess|ess|ba"),
  OFFSHORE_WIND("offshore wind", 0x3E8FC4, "W", "offwind|offshore|ws"),
  WIND("wind", 0x74C0E8, "W", "wind\\w*|onwind|wt|w[1-4]|.olien\\w*|e.lic[ao]"),
  SOLAR("solar", 0xF2C531, "S", "solar\\w*|pv|rtpv|(ph|f)otovolta\\p{L}+|solaire|csp|sun"),
  OTHER("other", 0x9AA0A6, "", "other");

  /** The narrower kinds come first: "brown coal" is not coal, nor "pumped hydro" hydro. */
  private static final Technology[] NARROWEST_FIRST = {
    LIGNITE,
    PUMPED_HYDRO,
    RUN_OF_RIVER,
    BATTERY,
    OFFSHORE_WIND,
    WIND,
    SOLAR,
    NUCLEAR,
    COAL,
    BIOMASS,
    WASTE,
    GEOTHERMAL,
    GAS,
    OIL,
    HYDRO
  };

  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final int REMEMBERED = 1000;
  private static final Map<String, Technology> KNOWN = new ConcurrentHashMap<>();

  private final String label;
  private final int rgb;
  private final String symbol;
  private final Pattern words;

  Technology(String label, int rgb, String symbol, String words) {
    this.label = label;
    this.rgb = rgb;
    this.symbol = symbol;
    this.words = Pattern.compile("(?U)\\b(" + words + ")\\b");
  }

  /** What a name means; {@link #OTHER} for no name or an unknown one. */
  public static Technology of(@Nullable String name) {
    if (name == null || name.isEmpty()) {
      return OTHER;
    }
    return KNOWN.size() < REMEMBERED ? KNOWN.computeIfAbsent(name, Technology::find) : find(name);
  }

  private static Technology find(String name) {
    String plain = plain(name);
    for (Technology kind : NARROWEST_FIRST) {
      if (kind.words.matcher(plain).find()) {
        return kind;
      }
    }
    return OTHER;
  }

  /**
   * Whether a user who asks for {@code wanted} means a unit whose technology is {@code name}. The
   * label of a kind covers all its names, so "gas" covers "CCGT", but "CCGT" does not cover "OCGT".
   * "wind" covers offshore wind too.
   */
  public static boolean covers(String wanted, @Nullable String name) {
    if (name == null || name.isBlank()) {
      return wanted.isBlank();
    }
    String plain = plain(wanted);
    Technology kind = of(name);
    return plain.equals(plain(name))
        || plain.equals(plain(kind.label))
        || kind == OFFSHORE_WIND && plain.equals(WIND.label);
  }

  private static String plain(String name) {
    return SEPARATORS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
  }

  /** The usual name, in lower case. */
  public String label() {
    return label;
  }

  /** Whether what it had available and did not produce is lost: wind, sun and run-of-river. */
  public boolean isCurtailable() {
    return this == WIND || this == OFFSHORE_WIND || this == SOLAR || this == RUN_OF_RIVER;
  }

  /** Its colour in every chart and diagram, as 0xRRGGBB. */
  public int rgb() {
    return rgb;
  }

  /** One or two letters to draw in a unit's symbol; empty for {@link #OTHER}. */
  public String symbol() {
    return symbol;
  }
}
