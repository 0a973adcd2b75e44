package dev.qlsc.qasm.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qlsc.common.InputException;
import dev.qlsc.rotation.Angle;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AngleParserTest {
  @Test
  void readsDecimalsAndMultiplesOfPiExactly() {
    assertThat(AngleParser.parse("-pi/16"))
        .isEqualTo(Angle.of(new BigFraction(-1, 16), BigFraction.ZERO));
    assertThat(AngleParser.parse("3*(π/4 + 1e-1) - .05"))
        .isEqualTo(Angle.of(new BigFraction(3, 4), new BigFraction(1, 4)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "pi*pi", "1/0", "1/pi", "NaN", "1e999999999", "0.1 0.2", "--fast", "2$"})
  void refusesAnythingElse(String text) {
    assertThatThrownBy(() -> AngleParser.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not an angle");
  }
}
