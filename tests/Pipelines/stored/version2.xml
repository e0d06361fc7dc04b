<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>PointVar.PointPattern</T>
      <T>System.Object</T>
    </TN>
    <ToString>host: 13 events</ToString>
    <Props>
      <S N="Name">host</S>
      <S N="Kind">Time</S>
      <I64 N="Count">13</I64>
      <B N="IsWindowInferred">false</B>
      <DT N="Start">2026-03-02T00:00:00Z</DT>
      <DT N="End">2026-03-09T00:00:00Z</DT>
      <S N="Payload">PointVar:2:01931bb941facaec:YivPzEvJL2cUZGBgOLj0Xfk9DgaHpefyau9xsKQnFhQz8jI2NCy/PEkSQrKllqXmlRQz2kmyZOQXl/C6lhblF6TqO6UW5WTm2TAwMjasfcTC09DTO4+JAUwywgESk5G9PLEoLzMvnaGFUTA0ryg1MSUxKSc1KDU5vyiluNBQIT9NwdBMoQjCV0jOL81JUcjLL1FISlUAKVZIzEtRKE8tSlXISU0rUcgvLbFSyMxTUNcvyS3QT0+r0Ae5TS+5uExdRyEnMy9VwVhBoyQjVSEts6i4RCGzWEE9L7UstUjHNSjIP0hdU4+jODMnNS85tZhBnYmh4cu3/hd/577naFiy/BZbw4SF01v/zX3P8f//nYX3+7qeaoOFGQAAAAD//wMA</S>
    </Props>
  </Obj>
  <Obj RefId="1">
    <TNRef RefId="0" />
    <ToString>Plane: 2 events</ToString>
    <Props>
      <Nil N="Name" />
      <S N="Kind">Plane</S>
      <I64 N="Count">2</I64>
      <B N="IsWindowInferred">false</B>
      <Nil N="Start" />
      <Nil N="End" />
      <S N="Payload">PointVar:2:7edf13333399bfd0:YivPzEvJL2dUYmRiwApEHGA0W2pZal5JMaMmTAqq44M9hGaBquSA0gIODAAAAAD//wMA</S>
    </Props>
  </Obj>
  <Obj RefId="2">
    <TN RefId="1">
      <T>PointVar.PointWindow</T>
      <T>System.Object</T>
    </TN>
    <ToString>2026-03-02T00:00:00Z to 2026-03-09T00:00:00Z, 1 gap</ToString>
    <Props>
      <S N="Kind">Time</S>
      <Db N="Size">144</Db>
      <S N="Unit">Hour</S>
      <DT N="Start">2026-03-02T00:00:00Z</DT>
      <DT N="End">2026-03-09T00:00:00Z</DT>
      <Obj N="Intervals" RefId="3">
        <TN RefId="2">
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[PointVar.WindowInterval, PointVar.Core, Version=0.1.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <S>2026-03-02T00:00:00Z to 2026-03-03T00:00:00Z</S>
          <S>2026-03-04T00:00:00Z to 2026-03-09T00:00:00Z</S>
        </LST>
      </Obj>
      <Nil N="Minimum" />
      <Nil N="Maximum" />
      <S N="Payload">PointVar:2:bf32d2960c4dd798:YivPzEvJL2cUZGBgOLj0Xfk9DgaHpefyau9xsKQnFhQz8jI2NCy/PEkSQjIAAAAA//8DAA==</S>
    </Props>
  </Obj>
</Objs>