import {
  TextType,
  Types,
  roundTrip,
  useDatabase,
  type PreparedStatement,
} from "typecase";

await useDatabase("postgresql");

const json = '{"tags": ["home"]}';

roundTrip("text", [json], { sqlType: "json" });

class JsonTextType extends TextType {
  set(st: PreparedStatement, text: string | null, index: number) {
    // @mark
    st.setObject(index, text, Types.OTHER);
  }
}

roundTrip(new JsonTextType(), [json], { sqlType: "json" });
