<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>PointVar.PointPattern</T>
      <T>System.Object</T>
    </TN>
    <ToString>host: 5 events</ToString>
    <Props>
      <S N="Name">host</S>
      <S N="Kind">Time</S>
      <I64 N="Count">5</I64>
      <B N="IsWindowInferred">false</B>
      <DT N="Start">2026-03-02T00:00:00Z</DT>
      <DT N="End">2026-03-09T00:00:00Z</DT>
      <S N="Payload">PointVar:1:df32c8c2ff821bc0:YmBgOLj0Xfk9DgaHpefyau9xcLJk5BeX8LqWFuUXpOo7pRblZObZMDAyNKx9xMLS0NM7j6nh4WvxhtUL25isbZgYGRkBAAAA//8DAA==</S>
    </Props>
  </Obj>
  <Obj RefId="1">
    <TNRef RefId="0" />
    <ToString>Geographic: 2 events</ToString>
    <Props>
      <Nil N="Name" />
      <S N="Kind">Geographic</S>
      <I64 N="Count">2</I64>
      <B N="IsWindowInferred">false</B>
      <Nil N="Start" />
      <Nil N="End" />
      <S N="Payload">PointVar:1:2c2daebe6213e942:YpZrfR24oy7iwKGvGjH9TY4OjIxMDCDQEHEAQjs62HJdX1xQG3EApFKu1dGBiZFVJeHt7yCzv/uF4jrfH9rPeCDIE8y3h/GZprxz22D01557vpNB6wFGh4urwPz9MD66frBVDAwMTAUJ9slZpm/3lyrO391o8tZeOepP0+f9H/cbCIQyXbjFbg8AAAD//wMA</S>
    </Props>
  </Obj>
</Objs>