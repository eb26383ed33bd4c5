<?xml version="1.0"?>
<!DOCTYPE hibernate-mapping PUBLIC "-//Hibernate/Hibernate Mapping DTD 3.0//EN" "http://www.hibernate.org/dtd/hibernate-mapping-3.0.dtd">
<hibernate-mapping default-access="field" default-lazy="false">
  <import class="Library$Author" rename="Author"/>
  <import class="Library$Book" rename="Book"/>
  <import class="Library$Review" rename="Review"/>
  <import class="Library$Node" rename="Node"/>
  <class name="Library$Author" table="author">
    <id name="id" type="long"/>
    <property name="name"/>
    <property name="email" unique="true"/>
    <component name="contact" class="Library$Contact">
      <component name="name" class="Library$Name">
        <property name="first" column="first_name"/>
        <property name="last" column="last_name"/>
      </component>
      <property name="phone"/>
    </component>
    <bag name="aliases" table="aliases"><key column="author_id"/><element column="alias" type="string"/></bag>
    <map name="fees" table="fees">
      <key column="author_id"/>
      <map-key column="kind" type="string"/>
      <element type="money"><column name="amount"/><column name="currency"/></element>
    </map>
    <set name="homes" table="homes">
      <key column="author_id"/>
      <composite-element class="Model$Address"><property name="street"/><property name="city"/></composite-element>
    </set>
    <set name="books" cascade="all"><key column="author_id"/><one-to-many class="Library$Book"/></set>
  </class>
  <class name="Library$Book" table="book">
    <id name="id" type="long"/>
    <property name="title"/>
    <set name="genres" table="book_genres"><key column="book_id"/><many-to-many column="genre_id" class="Library$Genre"/></set>
    <list name="chapters" cascade="all-delete-orphan">
      <key column="book_id"/><list-index column="position"/><one-to-many class="Library$Chapter"/>
    </list>
    <bag name="reviews" inverse="true"><key column="book_id"/><one-to-many class="Library$Review"/></bag>
  </class>
  <class name="Library$Genre" table="genre">
    <id name="id" type="long"><generator class="increment"/></id>
    <property name="name"/>
  </class>
  <class name="Library$Chapter" table="chapter">
    <id name="id" type="long"/>
    <property name="title"/>
  </class>
  <class name="Library$Review" table="review">
    <id name="id" type="long"><generator class="identity"/></id>
    <property name="text"/>
    <many-to-one name="author" column="author_email" class="Library$Author" property-ref="email"/>
    <many-to-one name="book" column="book_id" class="Library$Book" cascade="save-update"/>
  </class>
  <class name="Library$Node" table="node">
    <id name="id" type="long"/>
    <property name="name"/>
    <many-to-one name="next" column="next_id" class="Library$Node" cascade="all"/>
  </class>
  <class name="Library$Token" table="token">
    <id name="id" type="uuid-char"/>
    <property name="bytes" type="wrapper-binary"><column name="bytes" sql-type="bytea"/></property>
    <property name="seen" type="imm_timestamp"/>
  </class>
</hibernate-mapping>
