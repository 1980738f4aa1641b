<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <!-- Kodak's Photo CD images end in .pcd too; the content tells them apart. -->
  <mime-type type="application/x-pcl-pcd">
    <comment>PCD point cloud</comment>
    <comment xml:lang="de">PCD-Punktwolke</comment>
    <comment xml:lang="zh_CN">PCD 点云</comment>
    <icon name="logos-studio"/>
    <glob pattern="*.pcd"/>
    <magic priority="60">
      <match type="string" offset="0" value="# .PCD"/>
      <match type="string" offset="0:64" value="FIELDS "/>
    </magic>
  </mime-type>
  <mime-type type="application/x-ply">
    <comment>PLY point cloud or mesh</comment>
    <comment xml:lang="de">PLY-Punktwolke oder -Netz</comment>
    <comment xml:lang="zh_CN">PLY 点云或网格</comment>
    <icon name="logos-studio"/>
    <glob pattern="*.ply"/>
  </mime-type>
  <mime-type type="application/vnd.las">
    <comment>LAS point cloud</comment>
    <comment xml:lang="de">LAS-Punktwolke</comment>
    <comment xml:lang="zh_CN">LAS 点云</comment>
    <icon name="logos-studio"/>
    <glob pattern="*.las"/>
    <magic>
      <match type="string" offset="0" value="LASF"/>
    </magic>
  </mime-type>
</mime-info>
